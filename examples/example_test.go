package examples_test

import (
	"fmt"

	"example.com/utcs/examples"
)

func ExampleAll() {
	all, err := examples.All()
	if err != nil {
		panic(err)
	}
	for _, example := range all {
		if example.Name == "passing-loop" {
			fmt.Println(example.Title, example.Files[0].Name, example.Files[1].Name)
		}
	}
	// Output: Passing loop passing-loop.layout.yaml passing-loop.scenario.yaml
}
