package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"flexshop/core/format"
	"flexshop/core/internal/phrase"
	"flexshop/core/link"
	"flexshop/core/sheet"
	"flexshop/core/shop"
)

// shopReader reads shops as its flags direct.
type shopReader struct {
	answers map[string]string
}

// addInputFlags defines the flags that say how a shop file is to be read.
func addInputFlags(flags *pflag.FlagSet) *shopReader {
	r := &shopReader{answers: map[string]string{}}
	flags.Func("read", "answer a question about the file, as `KEY=VALUE`: time=D, zero=time; may be repeated, and \"flexshop info\" lists the questions",
		func(pair string) error {
			key, value, ok := strings.Cut(pair, "=")
			if !ok {
				return errors.New("write it as KEY=VALUE")
			}
			r.answers[strings.ToLower(strings.TrimSpace(key))] = value
			return nil
		})
	for _, key := range []string{"instance", "sheet"} {
		flags.Func(key, "which "+key+" to read if the file holds several, by `NAME` or number", func(value string) error {
			r.answers[key] = value
			return nil
		})
	}
	return r
}

// read returns the valid shop in a file, or in standard input for "-". Warnings go to stderr.
func (r *shopReader) read(env environment, path string) (*shop.Shop, error) {
	reading, err := r.reading(env, path)
	if err != nil {
		return nil, err
	}
	return reading.Shop, nil
}

// reading is read, with the account of how the file was read.
func (r *shopReader) reading(env environment, path string) (*format.Reading, error) {
	data, err := readFile(env, path)
	if errors.Is(err, fs.ErrNotExist) {
		if s, found, err := namedShop(env, path); found {
			return &format.Reading{Shop: s, Kind: "a shop of the library"}, err
		}
	}
	if err != nil {
		return nil, err
	}
	if link.IsFile(data) {
		// The largest saved files pack their shop. One that fails here may still hold a sound one.
		if saved, _ := link.ReadFile(data); saved.Shop != nil {
			return &format.Reading{Shop: saved.Shop, Kind: "a saved file"}, nil
		}
	}
	reading, err := sheet.Read(data, format.Options{Answers: r.answers})
	if err != nil {
		return nil, explainRefusal(path, err)
	}
	for _, warning := range reading.Warnings {
		fmt.Fprintf(env.stderr, "warning: %s: %s\n", inputName(path), phrase.OneLine(warning))
	}
	for _, c := range reading.Choices {
		if c.Guess != "" {
			fmt.Fprintf(env.stderr, "warning: %s: %s; to change that, add %s\n", inputName(path), phrase.OneLine(c.Guess), otherAnswers(c))
		}
	}
	return reading, nil
}

// schedule returns the schedule of s in a file, not yet checked.
func (*shopReader) schedule(env environment, s *shop.Shop, path string) (shop.Schedule, error) {
	data, err := readFile(env, path)
	if err != nil {
		return nil, err
	}
	schedule, err := sheet.ReadSchedule(s, data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", inputName(path), err)
	}
	return schedule, nil
}

// explainRefusal adds the flags that may mend a refusal: those for the questions left open or guessed.
func explainRefusal(path string, err error) error {
	var hints strings.Builder
	if refusal, ok := errors.AsType[*format.Refusal](err); ok {
		for _, c := range refusal.Choices {
			if c.Value == "" || c.Guess != "" {
				fmt.Fprintf(&hints, "\n  %s %s", c.Question, otherAnswers(c))
			}
		}
	}
	return fmt.Errorf("%s: %w%s", inputName(path), err, hints.String())
}

// printChoices lists how the questions about a file were answered.
func printChoices(w io.Writer, choices []format.Choice) {
	for _, c := range choices {
		fmt.Fprintf(w, "%s %s (--read %s=%s)\n", c.Question, phrase.OneLine(c.Label()), c.Key, c.Value)
	}
}

// otherAnswers returns the flag that changes a choice: "--read zero=time".
func otherAnswers(c format.Choice) string {
	const shown = 12
	var answers []string
	for _, answer := range c.Answers {
		switch {
		case answer.Value == c.Value:
		case strings.EqualFold(answer.Value, answer.Label):
			answers = append(answers, answer.Value)
		default:
			answers = append(answers, answer.Value+" ("+phrase.OneLine(answer.Label)+")")
		}
	}
	if len(answers) > shown {
		answers = append(answers[:shown], fmt.Sprintf("one of %d more", len(answers)-shown))
	}
	return "--read " + c.Key + "=" + strings.Join(answers, " or ")
}

// readFile returns the content of a file, or of standard input for "-", within the size limit.
func readFile(env environment, path string) ([]byte, error) {
	source := env.stdin
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, plainFileError(path, err)
		}
		defer func() { _ = file.Close() }() // only read from
		source = file
	}
	data, err := io.ReadAll(io.LimitReader(source, format.MaxFileSize+1))
	if err == nil && len(data) > format.MaxFileSize {
		err = format.ErrTooLarge
	}
	if err != nil {
		return nil, plainFileError(path, err)
	}
	return data, nil
}

// plainFileError leaves out the name of the system call.
func plainFileError(path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("%s: %w", inputName(path), err)
}

func inputName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}
