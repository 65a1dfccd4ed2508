package plan

// shuffledEffort is how many dead ends each shuffled search may meet.
const shuffledEffort = 16

// searchShuffled is for a train whose searches have met their bound before. To repeat those
// would fail again, so it makes many short ones, in orders that no earlier try has used.
func (s *solver) searchShuffled() bool {
	s.shuffle = mix(s.subject.Setbacks<<32 | s.subject.Ticket)
	for s.work <= s.mostWork {
		clear(s.seen)
		s.policy, s.budget = policy(s.shuffle%uint64(policies)), shuffledEffort
		if s.branch() {
			return true
		}
		if s.budget > 0 {
			return false // every manoeuvre was tried
		}
		s.shuffle = mix(s.shuffle)
	}
	s.bounded = true
	return false
}

// disturb moves each manoeuvre by up to two ranks, and to any place within its rank.
func (s *solver) disturb(manoeuvres []manoeuvre) {
	for i := 0; i < len(manoeuvres) && s.shuffle != 0; i++ {
		s.shuffle = mix(s.shuffle)
		manoeuvres[i].rank += rank(s.shuffle % 3)
		manoeuvres[i].key = int64(s.shuffle >> 2)
	}
}

// mix is a step of SplitMix64. It stands in for chance, and repeats exactly.
func mix(z uint64) uint64 {
	z += 0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}
