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
	p.t.Helper()
	value, err := tryEval[T](p, withArguments(script, args))
	p.check(err)
	return value
}

// Run is [Eval] without a result.
func (p *Page) Run(script string, args ...any) {
	p.t.Helper()
	_, err := p.evaluate(withArguments(script, args), false)
	p.check(err)
}

// Until waits until an expression is truthy. It takes arguments as [Eval] does.
func (p *Page) Until(expression string, args ...any) {
	p.t.Helper()
	expression = withArguments(expression, args)
	p.poll(func() error {
		holds, err := tryEval[bool](p, "Boolean("+expression+")")
		if err == nil && !holds {
			return fmt.Errorf("never came true: %s", expression)
		}
		return err
	})
}

func withArguments(script string, args []any) string {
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
	if p.parent != nil {
		params.ContextID = p.watch.context(p.frame)
		if params.ContextID == 0 {
			return nil, errors.New("the frame " + p.selector + " has no document")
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
