package store

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/fnv"
)

// The layout of a bbolt file, version 2.
const (
	pageHeader   = 16 // id, flags, count, overflow
	elementSize  = 16
	bucketHeader = 16 // root page, sequence
	metaSummed   = 56 // the bytes of a meta page that its checksum covers
	branchPage   = 1
	leafPage     = 2
	bucketLeaf   = 1
)

var native = binary.NativeEndian

// checkPages walks a bbolt file's tree before bbolt does. bbolt trusts its pages,
// and can fault or loop on a damaged one. Worse, if the newer of its two meta
// pages is damaged it quietly uses the older, which would lose the last grants.
func checkPages(file []byte) error {
	newer, sound := metaAt(file, 0)
	if !sound {
		return damage("its first meta page fails its checksum")
	}
	size := uint64(native.Uint32(newer[8:]))
	other, sound := metaAt(file, size)
	if !sound {
		return damage("its second meta page fails its checksum")
	}
	if native.Uint64(other[48:]) > native.Uint64(newer[48:]) {
		newer = other
	}
	pages := native.Uint64(newer[40:])
	if size < pageHeader || pages > uint64(len(file))/size {
		return damage(stateFile + " is cut short")
	}
	w := pageWalk{file: file, size: size, seen: make([]bool, pages)}
	if _, sound := w.page(native.Uint64(newer[16:])); !sound {
		return damage(fmt.Sprintf("page %d is not as it was written", w.last))
	}
	return nil
}

func metaAt(file []byte, at uint64) (meta []byte, sound bool) {
	if uint64(len(file)) < at+pageHeader+metaSummed+8 {
		return nil, false
	}
	meta = file[at+pageHeader:]
	sum := fnv.New64a()
	sum.Write(meta[:metaSummed])
	return meta, sum.Sum64() == native.Uint64(meta[metaSummed:])
}

type pageWalk struct {
	file []byte
	size uint64
	seen []bool
	last uint64
}

// page checks a page and all below it, and returns its first key.
func (w *pageWalk) page(id uint64) (first []byte, sound bool) {
	w.last = id
	if id < 2 || id >= uint64(len(w.seen)) || native.Uint64(w.file[id*w.size:]) != id {
		return nil, false
	}
	end := id + 1 + uint64(native.Uint32(w.file[id*w.size+12:]))
	for part := id; part < end; part++ {
		if part >= uint64(len(w.seen)) || w.seen[part] {
			return nil, false
		}
		w.seen[part] = true
	}
	return w.elements(w.file[id*w.size : end*w.size])
}

func (w *pageWalk) elements(page []byte) (first []byte, sound bool) {
	if len(page) < pageHeader {
		return nil, false
	}
	kind, count := native.Uint16(page[8:]), int(native.Uint16(page[10:]))
	if len(page) < pageHeader+count*elementSize || kind != leafPage && (kind != branchPage || count == 0) {
		return nil, false
	}
	var previous []byte
	for i := range count {
		check := w.leaf
		if kind == branchPage {
			check = w.branch
		}
		key, sound := check(page[pageHeader+i*elementSize:])
		if !sound || bytes.Compare(previous, key) >= 0 {
			return nil, false
		}
		if previous = key; i == 0 {
			first = key
		}
	}
	return first, true
}

// branch checks an element of position, key size and page.
func (w *pageWalk) branch(element []byte) (key []byte, sound bool) {
	at, size := uint64(native.Uint32(element)), uint64(native.Uint32(element[4:]))
	if at+size > uint64(len(element)) {
		return nil, false
	}
	key, sound = w.page(native.Uint64(element[8:]))
	return key, sound && bytes.Equal(key, element[at:at+size])
}

// leaf checks an element of flags, position, key size and value size.
func (w *pageWalk) leaf(element []byte) (key []byte, sound bool) {
	at := uint64(native.Uint32(element[4:]))
	split := at + uint64(native.Uint32(element[8:]))
	end := split + uint64(native.Uint32(element[12:]))
	if end > uint64(len(element)) {
		return nil, false
	}
	key, value := element[at:split], element[split:end]
	switch flags := native.Uint32(element); {
	case flags == 0:
		return key, true
	case flags != bucketLeaf || len(value) < bucketHeader:
		return nil, false
	case native.Uint64(value) != 0:
		_, sound = w.page(native.Uint64(value))
	default: // a small bucket lies inside its value
		_, sound = w.elements(value[bucketHeader:])
	}
	return key, sound
}
