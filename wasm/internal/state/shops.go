package state

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"flexshop/core/library"
	"flexshop/core/shop"
)

// The IDs of the dialogs.
const (
	GeneratorDialog = "generator"
	LibraryDialog   = "library"
)

// AllFamilies is the choice of family that leaves nothing out.
const AllFamilies = "all"

// Shops is the state of the generator and the benchmark library.
type Shops struct {
	// Typed holds the generator's fields as typed, by [RecipeField].
	Typed [recipeFields]string

	// Query and Family narrow the catalogue to Found. Family is a word of [library.Search].
	Query, Family string
	Found         []library.Instance
	Page          int
	// Kept says, by path, which instances this browser has.
	Kept map[string]bool
	// Missed is the instance that could not be got, and Cause says why.
	Missed *library.Instance
	Cause  string
}

// RecipeField is one number of the generator. Each least is followed by its most.
type RecipeField int

// The generator's fields.
const (
	RecipeJobs RecipeField = iota
	RecipeMachines
	RecipeLeastOperations
	RecipeMostOperations
	RecipeLeastFlexibility
	RecipeMostFlexibility
	RecipeLeastTime
	RecipeMostTime
	RecipeSeed
	recipeFields
)

func numbersOf(r *library.Recipe) [RecipeSeed]*int {
	return [...]*int{&r.Jobs, &r.Machines, &r.Operations.Min, &r.Operations.Max, &r.Flexibility.Min, &r.Flexibility.Max, &r.Times.Min, &r.Times.Max}
}

// OpenGenerator shows the generator as it was left, or at first with its defaults.
func (s *State) OpenGenerator() {
	if s.Shops.Typed == [recipeFields]string{} {
		recipe := library.DefaultRecipe()
		for field, number := range numbersOf(&recipe) {
			s.Shops.Typed[field] = strconv.Itoa(*number)
		}
		s.Shops.Typed[RecipeSeed] = strconv.FormatUint(recipe.Seed, 10)
	}
	s.OpenDialog(GeneratorDialog)
}

// TypeRecipe takes the text of one of the generator's fields.
func (s *State) TypeRecipe(field RecipeField, text string) { s.Shops.Typed[field] = text }

// ShuffleRecipe draws another seed for the generator.
func (s *State) ShuffleRecipe() { s.Shops.Typed[RecipeSeed] = randomSeed() }

// Recipe returns what the generator's fields ask for, or what is wrong with them.
func (s *Shops) Recipe() (recipe library.Recipe, err error) {
	names := [...]string{"jobs", "machines", "steps", "steps", "flexibility", "flexibility", "times", "times"}
	for field, number := range numbersOf(&recipe) {
		if *number, err = strconv.Atoi(strings.TrimSpace(s.Typed[field])); err != nil {
			return recipe, fmt.Errorf("write a whole number for the %s", names[field])
		}
	}
	if recipe.Seed, err = strconv.ParseUint(strings.TrimSpace(s.Typed[RecipeSeed]), 10, 64); err != nil {
		return recipe, fmt.Errorf("write a whole number from 0 for the seed, not %q", s.Typed[RecipeSeed])
	}
	return recipe, recipe.Validate()
}

// Generate opens the shop that the fields ask for, and closes the generator, if they are right.
func (s *State) Generate() {
	recipe, err := s.Shops.Recipe()
	if err != nil {
		return
	}
	if generated, err := library.Generate(recipe); err == nil {
		s.OpenShop(generated)
		s.CloseDialog()
	}
}

// OpenLibrary shows the library as it was left.
func (s *State) OpenLibrary() {
	shops := &s.Shops
	shops.Family = cmp.Or(shops.Family, AllFamilies)
	shops.Found, shops.Missed = library.Search(strings.TrimPrefix(shops.Family, AllFamilies)+" "+shops.Query), nil
	s.OpenDialog(LibraryDialog)
}

// SearchLibrary narrows the library by words.
func (s *State) SearchLibrary(query string) {
	s.Shops.Query, s.Shops.Page = query, 0
	s.OpenLibrary()
}

// ChooseFamily narrows the library to a family.
func (s *State) ChooseFamily(family string) {
	s.Shops.Family, s.Shops.Page = family, 0
	s.OpenLibrary()
}

// TurnLibrary goes to another page of the list.
func (s *State) TurnLibrary(page int) { s.Shops.Page = page }

// MarkKept notes which instances this browser has.
func (s *State) MarkKept(paths map[string]bool) { s.Shops.Kept = paths }

// AwaitInstance notes that an instance is on its way.
func (s *State) AwaitInstance(instance library.Instance) {
	s.Shops.Missed = nil
	s.BeginLoading(instance.Name)
}

// ReceiveInstance opens an instance or says why it did not come, unless the user has moved on.
func (s *State) ReceiveInstance(instance library.Instance, got *shop.Shop, err error) {
	switch {
	case s.Loading != instance.Name:
	case err == nil:
		s.OpenShop(got)
		if s.Dialog == LibraryDialog {
			s.CloseDialog()
		}
	default:
		s.EndLoading()
		s.Shops.Missed, s.Shops.Cause = &instance, fmt.Sprintf("Could not get %s: %v.", instance.Name, err)
		if s.Dialog != LibraryDialog {
			s.Fail(s.Shops.Cause + " Download " + library.Source + instance.Path + " where you can, and open that file.")
		}
	}
}
