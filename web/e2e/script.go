package e2e

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// Eval returns the value of a script, and awaits it if it is a promise. With
// arguments, the script is a format in which each %s becomes one as JSON.
func Eval[T any](p *Page, script string, args ...any) T {
	value, err := tryEval[T](p, withArguments(script, args...))
	p.check(err)
	return value
}

// Run is [Eval] without a result.
func (p *Page) Run(script string, args ...any) {
	_, err := p.evaluate(withArguments(script, args...), false)
	p.check(err)
}

// Until waits until an expression is truthy. It takes arguments as [Eval] does.
func (p *Page) Until(expression string, args ...any) {
	wantEqual(p, "Boolean("+withArguments(expression, args...)+")", true)
}

// wantEqual waits until an expression has a value.
func wantEqual[T comparable](p *Page, expression string, want T) {
	await(p, expression, fmt.Sprintf("%#v", want), func(got T) bool { return got == want })
}

// await returns the first value of an expression that is accepted. An exception,
// as for an element that is not there yet, is waited out too.
func await[T any](p *Page, expression, wanted string, accept func(T) bool) (value T) {
	persist(p.t, func() (err error) {
		value, err = tryEval[T](p, expression)
		if err == nil && !accept(value) {
			err = fmt.Errorf("%.500s is %.2000s, want %.2000s", expression, fmt.Sprintf("%#v", value), wanted)
		}
		if p.watch.troubled() {
			p.check(err)
		}
		return err
	})
	return value
}

func withArguments(script string, args ...any) string {
	if len(args) == 0 {
		return script
	}
	encoded := make([]any, len(args))
	for i, arg := range args {
		text, err := json.Marshal(arg)
		if err != nil {
			panic(err)
		}
		encoded[i] = text
	}
	return fmt.Sprintf(script, encoded...)
}

func tryEval[T any](p *Page, script string) (value T, err error) {
	result, err := p.evaluate(script, true)
	if err == nil && result.Value != nil { // undefined reads as the zero value
		err = json.Unmarshal(result.Value, &value)
	}
	return value, err
}

// evaluate returns a copy of the script's value, or else a handle to it.
func (p *Page) evaluate(script string, byValue bool) (*runtime.RemoteObject, error) {
	params := runtime.EvaluateParams{Expression: script, ReturnByValue: &byValue, AwaitPromise: new(true)}
	if p.holder != nil {
		params.ContextID = p.watch.context(p.frame)
		if params.ContextID == 0 {
			return nil, errors.New("the frame " + p.holder.selector + " has no document")
		}
	}
	ctx, cancel := context.WithTimeout(p.ctx, 5*patience) // a benchmark may be one script
	defer cancel()
	result, err := chromedp.Call(ctx, runtime.Evaluate, params)
	if err == nil && result.ExceptionDetails != nil {
		err = &chromedp.ExceptionError{ExceptionDetails: result.ExceptionDetails}
	}
	if err != nil {
		return nil, fmt.Errorf("%.200s: %w", script, err)
	}
	return result.Result, nil
}
