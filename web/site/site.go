// Package site builds the web site from a checkout: it compiles the programs under wasm/, joins
// the stylesheets and scripts, names each file after its content, and compresses.
//
// Only index.html, the manifest and the service worker keep their names. Everything else lies
// under web/ and may be cached for ever.
package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// Options say how a site is built.
type Options struct {
	// Checkout is the folder that holds go.mod.
	Checkout string
	// Static builds for a host that may not compress: the page unpacks its programs itself.
	// Otherwise each file gets the .br and .gz copies from which the server chooses.
	Static bool
	// Compression trades the time of a build against the size of a visit.
	Compression Compression
}

// cacheFolder is where a checkout keeps what need not be made again.
const cacheFolder = "web/.cache"

// Files is a site: contents by slash-separated path.
type Files map[string][]byte

// Build makes the site. It compiles and compresses only what has changed.
func Build(ctx context.Context, o Options) (Files, error) {
	cache, err := filepath.Abs(filepath.Join(o.Checkout, cacheFolder))
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(cache, 0o755); err != nil {
		return nil, err
	}
	from, err := readSources(ctx, o.Checkout, cache)
	if err != nil {
		return nil, err
	}
	files, err := assemble(from, o.Static && o.Compression != None)
	if err != nil {
		return nil, err
	}
	return files, files.compress(o, cache)
}

// Write puts the site in a folder, in place of any site that was there.
func (f Files) Write(folder string) error {
	if entries, _ := os.ReadDir(folder); len(entries) > 0 {
		if _, err := os.Stat(filepath.Join(folder, serviceWorkerName)); err != nil {
			return fmt.Errorf("%s holds something other than a built site: empty it or choose another folder", folder)
		}
	}
	if err := os.RemoveAll(folder); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(folder, assetFolder), 0o755); err != nil {
		return err
	}
	// The service worker goes first: it marks even a half-written folder as ours.
	if err := os.WriteFile(filepath.Join(folder, serviceWorkerName), f[serviceWorkerName], 0o644); err != nil {
		return err
	}
	for name, content := range f {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// writeWhole renames a file into place, so that no other build, now or later, sees half of it.
func writeWhole(path string, content []byte) error {
	draft, err := os.CreateTemp(filepath.Dir(path), "draft")
	if err != nil {
		return err
	}
	_, err = draft.Write(content)
	if err = errors.Join(err, draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}
