package browser

import (
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

var errUnreadable = errors.New("the browser could not read it; if it is a folder, choose a file in it")

// ReadFile calls done, later, with the content of a File or Blob.
func ReadFile(file app.Value, done func([]byte, error)) {
	Then(file.Call("arrayBuffer"), func(buffer app.Value, read bool) {
		if !read {
			done(nil, errUnreadable)
			return
		}
		done(Bytes(app.Window().Get("Uint8Array").New(buffer)), nil)
	})
}
