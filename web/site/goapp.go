package site

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
)

const goApp = "github.com/maxence-charriere/go-app/v10"

// unusedImports stands in for the packages behind go-app's pattern routes, device IDs and encryption.
const unusedImports = `package unused

const why = "this part of go-app is left out of the build: see web/site/goapp.go"

type Regexp struct{}

func MustCompile(string) *Regexp        { panic(why) }
func (*Regexp) MatchString(string) bool { panic(why) }
func NewString() string                 { panic(why) }

func Cipher(string, []byte) ([]byte, error) { panic(why) }
`

const withoutEncryption = `package app

import unused "` + goApp + `/pkg"

var encrypt, decrypt = unused.Cipher, unused.Cipher
`

// browserModFile writes a copy of go.mod in which go-app lacks its HTTP server, pattern routes,
// device IDs and encryption, and returns its path.
//
// go-app keeps those in the same package as its components. The page never calls them, but the
// linker must keep most of TLS, regexp and crypto for them: a sixth of the download. The programs
// build and behave the same with the ordinary go.mod, only bigger.
func browserModFile(ctx context.Context, checkout, cache string) (string, error) {
	description, err := runGo(ctx, checkout, "mod", "download", "-json", goApp)
	if err != nil {
		return "", err
	}
	var module struct{ Dir, Version string }
	if err := json.Unmarshal([]byte(description), &module); err != nil {
		return "", err
	}
	trimmed := filepath.Join(cache, "go-app-trimmed-"+module.Version+"-"+hash([]byte(unusedImports)))
	if _, err := os.Stat(trimmed); err != nil {
		if err := copyTrimmed(module.Dir, trimmed); err != nil {
			return "", fmt.Errorf("trimming go-app %s: %w", module.Version, err)
		}
	}
	// Go writes this path into the programs, so it must say nothing of the machine that built them.
	replacement := "./" + cacheFolder + "/" + filepath.Base(trimmed)
	r := reader{checkout: checkout}
	modFile := filepath.Join(cache, "browser.mod")
	return modFile, errors.Join(
		writeWhole(modFile, fmt.Appendf(r.join("go.mod"), "\nreplace %s => %q\n", goApp, replacement)),
		writeWhole(filepath.Join(cache, "browser.sum"), r.join("go.sum")),
		r.err,
	)
}

func copyTrimmed(module, to string) error {
	draft, err := os.MkdirTemp(filepath.Dir(to), "draft")
	if err != nil {
		return err
	}
	defer os.RemoveAll(draft)
	if err := os.CopyFS(filepath.Join(draft, "pkg"), os.DirFS(filepath.Join(module, "pkg"))); err != nil {
		return err
	}
	r := reader{checkout: module}
	linesOfHTTP := regexp.MustCompile(`(?m)^\t+("net/http"|http\.Handler|Handler: +http\.FileServer.*)\n`)
	withoutImport := func(file, path string) []byte {
		return bytes.Replace(r.join(file), []byte(strconv.Quote(path)), fmt.Appendf(nil, "%s %q", filepath.Base(path), goApp+"/pkg"), 1)
	}
	for name, content := range map[string][]byte{
		"pkg/unused.go":       []byte(unusedImports),
		"pkg/app/route.go":    withoutImport("pkg/app/route.go", "regexp"),
		"pkg/app/context.go":  withoutImport("pkg/app/context.go", "github.com/google/uuid"),
		"pkg/app/state.go":    withoutImport("pkg/app/state.go", "github.com/google/uuid"),
		"go.mod":              r.join("go.mod"),
		"pkg/app/crypto.go":   []byte(withoutEncryption),
		"pkg/app/http.go":     []byte("package app\n\ntype Handler struct{}\n"),
		"pkg/app/resource.go": linesOfHTTP.ReplaceAll(r.join("pkg/app/resource.go"), nil),
	} {
		if err := errors.Join(r.err, os.WriteFile(filepath.Join(draft, name), content, 0o644)); err != nil {
			return err
		}
	}
	if err := os.Rename(draft, to); !errors.Is(err, os.ErrExist) { // another build may have got there first
		return err
	}
	return nil
}
