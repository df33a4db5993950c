package task

import (
	"github.com/vugu/vjson"

	"flexshop/wasm/internal/browser"
)

// Order goes from the page to a worker.
type Order struct {
	ID int
	// Stop asks for the end of task ID, and More for its next report. The other fields are then empty.
	Stop, More bool
	// Pause asks the worker to stand still for a moment, and Resume to go on sooner.
	Pause, Resume bool
	Kind          string
	// HasShop says that the task takes a shop: the one in Shop, or else the one sent last.
	HasShop bool
	// The bulk travels as bytes beside the JSON of the fields above, and is never parsed twice.
	Args, Shop, Data []byte `json:"-"`
}

// Reply goes from a worker to the page. One with ID 0 says that the worker is ready.
type Reply struct {
	ID     int
	Done   bool
	Error  string
	Report []byte `json:"-"`
}

// Message returns the order as it is posted.
func (o Order) Message() browser.Message { return pack(o, o.Args, o.Shop, o.Data) }

// Message returns the reply as it is posted.
func (r Reply) Message() browser.Message { return pack(r, r.Report) }

// ReadOrder undoes [Order.Message].
func ReadOrder(m browser.Message) (Order, error) {
	o := Order{Args: m[1], Shop: m[2], Data: m[3]}
	err := vjson.Unmarshal(m[0], &o)
	return o, err
}

// ReadReply undoes [Reply.Message].
func ReadReply(m browser.Message) (Reply, error) {
	r := Reply{Report: m[1]}
	err := vjson.Unmarshal(m[0], &r)
	return r, err
}

func pack(head any, bulk ...[]byte) browser.Message {
	text, _ := vjson.Marshal(head) // numbers and strings always encode
	return append(browser.Message{text}, bulk...)
}
