package osm

import (
	"math"
	"strconv"

	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/blocks/importer/internal/xmlfile"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// ReadXML makes a network of an OpenStreetMap text.
func ReadXML(name string, text []byte, options Options) (*network.Network, error) {
	r := xmlReader{extract: newExtract(), file: name}
	if err := xmlfile.Scan(name, text, r.visit); err != nil {
		return nil, err
	}
	r.finishWay()
	return r.network(name, "OpenStreetMap XML", options)
}

type xmlReader struct {
	*extract
	file string
	way  way
	open *tags // of the node or way that is being read
}

func (r *xmlReader) visit(e *xmlfile.Element, depth int) error {
	if depth == 1 {
		r.finishWay()
		// Editors keep deleted things in the file until they upload it.
		if r.open = nil; e.Word("action") == "delete" || e.Word("visible") == "false" {
			return nil
		}
	}
	var err error
	switch {
	case depth == 1 && e.Is("node"):
		err = r.readNode(e, "id")
	case depth == 1 && e.Is("way"):
		r.way.id, err = r.id(e, "id")
		r.open = &r.way.tags
	case depth == 2 && e.Is("tag") && r.open != nil:
		r.open.set(e.Get("k"), e.Get("v"))
	case depth == 2 && e.Is("nd") && r.open == &r.way.tags:
		var id int64
		id, err = r.id(e, "ref")
		// Overpass can give a way's nodes their places in line.
		if r.way.nodes = append(r.way.nodes, id); err == nil && e.Get("lat") != "" && r.nodes[id] == nil {
			err = r.readNode(e, "ref")
			r.open = &r.way.tags
		}
	}
	return err
}

func (r *xmlReader) finishWay() {
	if r.way.tags["railway"] != "" {
		r.ways = append(r.ways, r.way)
	}
	r.way = way{}
}

func (r *xmlReader) id(e *xmlfile.Element, attribute string) (int64, error) {
	id, err := strconv.ParseInt(e.Get(attribute), 10, 64)
	if err != nil {
		return 0, problem.In(r.file, e.Line, "%s of <%s> is %q; give a whole number", attribute, e.Name, e.Get(attribute))
	}
	return id, nil
}

func (r *xmlReader) readNode(e *xmlfile.Element, idAttribute string) error {
	id, err := r.id(e, idAttribute)
	if err != nil {
		return err
	}
	lat, hasLat := infile.Decimal(e.Get("lat"))
	lon, hasLon := infile.Decimal(e.Get("lon"))
	if !hasLat || !hasLon || math.Abs(lat) > 90 || math.Abs(lon) > 180 {
		return problem.In(r.file, e.Line, "node %d has lat %q and lon %q; give both in degrees, with a point for decimals", id, e.Get("lat"), e.Get("lon"))
	}
	// Overpass lists a node again, without its tags, when a way uses it.
	if r.nodes[id] == nil {
		r.nodes[id] = &node{}
	}
	r.nodes[id].Globe, r.open = network.Globe{Lon: lon, Lat: lat}, &r.nodes[id].tags
	return nil
}
