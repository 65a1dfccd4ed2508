package trial

import "sync"

// Progress counts the parts of some work as goroutines finish them.
type Progress struct {
	mutex       sync.Mutex
	done, total int
	tell        func(done, total int)
}

// NewProgress tells a function, which may be nil, that nothing is done yet.
func NewProgress(total int, tell func(done, total int)) *Progress {
	p := &Progress{done: -1, total: total, tell: tell}
	p.Advance()
	return p
}

// Advance notes that one more part is done.
func (p *Progress) Advance() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.done++
	if p.tell != nil {
		p.tell(p.done, p.total)
	}
}
