package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"testing"
)

// WebKit starts WebKitGTK on a display of its own. Both last until the test ends.
func WebKit(t testing.TB) *Remote {
	skipUnlessQuick(t)
	port := freePort(t)
	driver := exec.Command(installed(t, "WebKitWebDriver"), "--host=127.0.0.1", "--port="+port)
	driver.Env = append(driver.Environ(), "DISPLAY="+virtualDisplay(t), "GDK_BACKEND=x11", "LANGUAGE=en_US",
		"WEBKIT_DISABLE_COMPOSITING_MODE=1", // the display has no GPU
		"JSC_useOMGJIT=false")               // the optimising compiler, as in the other browsers
	launch(t, driver)

	server := webDriver("http://127.0.0.1:" + port)
	persist(t, func() error {
		_, err := server.send(command{method: "GET", path: "/status"}, nil)
		return err
	})
	var created struct{ SessionID string }
	answer, err := server.send(command{method: "POST", path: "/session"},
		map[string]any{"capabilities": map[string]any{}})
	check(t, err)
	check(t, json.Unmarshal(answer, &created))
	session := server + webDriver("/session/"+created.SessionID)
	t.Cleanup(func() { session.send(command{method: "DELETE"}, nil) })
	return &Remote{t, session.send}
}

// virtualDisplay starts an X server, since WebKitGTK has no headless mode, and returns its name.
func virtualDisplay(t testing.TB) string {
	server := exec.Command(installed(t, "Xvfb"), "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp")
	output, err := server.StdoutPipe()
	check(t, err)
	launch(t, server)
	var number string
	_, err = fmt.Fscanln(output, &number)
	check(t, err)
	return ":" + number
}

func freePort(t testing.TB) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	defer listener.Close()
	return fmt.Sprint(listener.Addr().(*net.TCPAddr).Port)
}

// A webDriver is the address of a WebDriver server, or of a session on one.
//
// The tests need pointer actions, since WebKit refuses an element click on a leaf as
// intercepted, and github.com/tebeka/selenium has none.
type webDriver string

func (w webDriver) send(c command, params map[string]any) (json.RawMessage, error) {
	var body bytes.Buffer
	if c.method == "POST" {
		if err := json.NewEncoder(&body).Encode(params); err != nil {
			return nil, err
		}
	}
	request, err := http.NewRequest(c.method, string(w)+c.path, &body)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: 2 * patience}).Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	var result struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&result); err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %.300s", response.Status, result.Value)
	}
	return result.Value, nil
}
