#!/bin/sh
# Builds, serves, tests and packages the playground. `./build.sh help` lists the commands.
set -eu
cd "$(dirname "$0")"

staticcheck_version=v0.8.2
actionlint_version=v1.7.12

usage() {
	cat <<'END'
Usage: ./build.sh [command]

  (none)          write the site to dist/
  serve [port]    show the site on this computer only (port 8080)
  test [flags]    run every test, in a browser too; flags go to `go test`,
                  and -short leaves out the slow ones
  lint            run gofmt, go vet, staticcheck, actionlint, shellcheck and tsc
  package         write huffman-playground.zip
  bench           measure typing, start-up, files and the gzip writer

QUICK=1 makes a build or a package faster, and the app larger to download.
The browser is $CHROME, or else Chromium or Chrome on PATH.
END
}

fail() {
	echo "$*" >&2
	exit 1
}

have() {
	command -v "$1" >/dev/null 2>&1
}

need_go() {
	wanted=$(sed -n 's/^go 1\.\([0-9]*\).*/\1/p' go.mod)
	have go || fail "Go is not installed. Get Go 1.$wanted or later from https://go.dev/dl/ and run this again."
	# An older Go may fetch a newer one by itself. If it cannot, ask what it is.
	version=$(go version 2>/dev/null || GOTOOLCHAIN=local go version)
	found=$(echo "$version" | sed -n 's/.*go1\.\([0-9]*\).*/\1/p')
	[ "${found:-$wanted}" -ge "$wanted" ] ||
		fail "This is Go 1.$found, and the playground needs Go 1.$wanted or later. Get it from https://go.dev/dl/ and run this again."
}

# patched runs a go command against the go-app that ships, which web/site/goapp patches.
patched() {
	verb=$1
	shift
	modfile=$(go run -trimpath ./web/site/goapp/modfile) || exit
	go "$verb" -trimpath -modfile "$modfile" "$@"
}

site() {
	# Not `go run`, which would add "exit status 1" to every plain message.
	builder=.cache/site$(go env GOEXE)
	patched build -o "$builder" ./web/site
	exec "$builder" "$@"
}

# find_browser exports CHROME, which is all that the browser tests look at.
find_browser() {
	if [ -n "${CHROME:-}" ]; then
		have "$CHROME" || fail "CHROME is set to $CHROME, which is not a program."
		return
	fi
	for CHROME in chromium chromium-browser google-chrome google-chrome-stable chrome \
		"/Applications/Chromium.app/Contents/MacOS/Chromium" \
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
		# Not `have`: Ubuntu's chromium-browser may be a stub that only asks for a snap.
		if "$CHROME" --version >/dev/null 2>&1; then
			export CHROME
			return
		fi
	done
	export CHROME=
	return 1
}

install_browser() {
	[ "$(id -u)" = 0 ] && have apt-get || return 1
	echo "No browser found: installing Debian's chromium." >&2
	apt-get update -qq &&
		DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends chromium fonts-noto-color-emoji &&
		find_browser
}

no_browser="Install Chromium or Chrome, or set CHROME to its path."

run_tests() {
	export GOGC="${GOGC:-400}" # the tests make much garbage and keep little
	if find_browser || install_browser; then
		# The browser tests build the app themselves, unseen by Go's cache of results.
		patched test -count 1 -timeout 30m ./... "$@"
		return
	fi
	[ -z "${CI:-}" ] || fail "NO BROWSER: the browser tests cannot run, and CI must run them. $no_browser"
	status=0
	patched test -count 1 ./... "$@" || status=$?
	cat >&2 <<END

************************************************************
  NO BROWSER: THE BROWSER TESTS DID NOT RUN.
  $no_browser
************************************************************
END
	exit "$status"
}

bench() {
	find_browser || install_browser || fail "NO BROWSER: the benchmarks need one. $no_browser"
	patched test -run '^$' -bench . -benchtime 1x -timeout 30m ./web/e2e
	patched test -run '^$' -bench . ./core/gz
}

# optional reports whether a linter is there. Only CI insists on it.
optional() {
	have "$1" && return
	[ -z "${CI:-}" ] || fail "$1 is missing. $2"
	echo "SKIPPED: $1 is missing. $2" >&2
	return 1
}

lint() {
	unformatted=$(gofmt -l core wasm web)
	[ -z "$unformatted" ] || fail "gofmt would change: $unformatted"

	GOBIN="$PWD/.cache" go install "honnef.co/go/tools/cmd/staticcheck@$staticcheck_version"
	go vet ./...
	.cache/staticcheck ./...
	# The site builder, the command and the browser tests never run in a browser themselves.
	packages=$(GOOS=js GOARCH=wasm go list ./... | grep -v -e /web/site -e /web/e2e -e /web/cmd)
	echo "$packages" | GOOS=js GOARCH=wasm xargs go vet
	echo "$packages" | GOOS=js GOARCH=wasm xargs .cache/staticcheck

	GOBIN="$PWD/.cache" go install "github.com/rhysd/actionlint/cmd/actionlint@$actionlint_version"
	.cache/actionlint .github/workflows/*.yml

	if optional shellcheck "Install it with your package manager."; then
		shellcheck build.sh .ci/run
	fi
	if optional .ci/node_modules/.bin/tsc "Run: npm install --prefix .ci"; then
		.ci/node_modules/.bin/tsc --project .ci/tsconfig.json
		.ci/node_modules/.bin/tsc --project .ci/tsconfig.worker.json
	fi
}

command=${1:-build}
[ $# -eq 0 ] || shift
case $command in
build | serve | package) need_go; site "$command" "$@" ;;
test) need_go; run_tests "$@" ;;
lint) need_go; lint ;;
bench) need_go; bench ;;
help | -h | --help) usage ;;
*)
	usage >&2
	exit 2
	;;
esac
