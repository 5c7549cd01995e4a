package e2e

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// With port 0, Firefox picks a free one and writes it into the profile. A test
// is over before the optimising compiler, or a process started in advance, has paid for itself.
const firefoxPreferences = `user_pref("marionette.port", 0);
user_pref("intl.accept_languages", "en-US");
user_pref("javascript.options.wasm_optimizingjit", false);
user_pref("dom.ipc.processPrelaunch.enabled", false);
`

// Firefox starts a headless Firefox, which lasts until the test ends.
func Firefox(t testing.TB) *Remote {
	skipUnlessQuick(t)
	program, profile := installed(t, "firefox-esr", "firefox"), scratch(t)
	check(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o644))
	launch(t, exec.Command(program, "--headless", "--marionette", "--no-remote", "--profile", profile))

	var m marionette
	persist(t, func() error {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			m.conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return err
	})
	t.Cleanup(func() {
		m.send(command{marionette: "Marionette:Quit"}, map[string]any{})
		m.conn.Close()
	})
	m.reader = bufio.NewReader(m.conn)
	_, err := m.read() // its greeting
	check(t, err)
	r := &Remote{t, m.send}
	r.do(command{marionette: "WebDriver:NewSession"}, map[string]any{})
	return r
}

// marionette speaks Firefox's own form of WebDriver, which needs no geckodriver. WebDriver
// libraries do need it, and Debian 12 has none. A packet is a length, a colon and that much JSON.
type marionette struct {
	conn   net.Conn
	reader *bufio.Reader
	sent   int
}

func (m *marionette) read() ([]byte, error) {
	m.conn.SetDeadline(time.Now().Add(2 * patience))
	var length int
	if _, err := fmt.Fscanf(m.reader, "%d:", &length); err != nil {
		return nil, err
	}
	packet := make([]byte, length)
	_, err := io.ReadFull(m.reader, packet)
	return packet, err
}

func (m *marionette) send(c command, params map[string]any) (json.RawMessage, error) {
	m.sent++
	packet, err := json.Marshal([]any{0, m.sent, c.marionette, params})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(packet), packet); err != nil {
		return nil, err
	}
	packet, err = m.read()
	if err != nil {
		return nil, err
	}
	var failure struct{ Error, Message string }
	var result struct{ Value json.RawMessage }
	if err := json.Unmarshal(packet, &[]any{new(int), new(int), &failure, &result}); err != nil {
		return nil, err
	}
	if failure.Error != "" {
		return nil, fmt.Errorf("%s: %s", failure.Error, failure.Message)
	}
	return result.Value, nil
}
