package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// peerNodeVersion is what the peer needs, and newer than most systems have.
const peerNodeVersion = 26

var errNoPeerNode = fmt.Errorf("it needs Node %d on the PATH, or micromamba to fetch one", peerNodeVersion)

// peerNode is the path of a Node that can run the peer.
type peerNode string

// installPeer fetches whatever the peer still lacks.
func installPeer() (peerNode, error) {
	node, err := findPeerNode()
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(filepath.Join(peerFolder, "node_modules", "or-tools-wasm")); err == nil {
		return node, nil
	}
	fmt.Fprintln(os.Stderr, "Installing the peer in", peerFolder)
	install := exec.Command("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund")
	install.Dir = peerFolder
	_, err = output(install)
	return node, err
}

// findPeerNode prefers the system's Node, and otherwise keeps conda-forge's beside the peer.
func findPeerNode() (peerNode, error) {
	prefix, err := filepath.Abs(filepath.Join(peerFolder, ".node"))
	if err != nil {
		return "", err
	}
	fetched := peerNode(filepath.Join(prefix, "bin", "node"))
	for _, node := range []peerNode{"node", fetched} {
		if node.newEnough() {
			return node, nil
		}
	}
	if _, err := exec.LookPath("micromamba"); err != nil {
		return "", errNoPeerNode
	}
	fmt.Fprintln(os.Stderr, "Installing the peer's Node in", prefix)
	_, err = output(exec.Command("micromamba", "create", "--yes", "--quiet", "--prefix", prefix,
		"--override-channels", "--channel", "conda-forge", fmt.Sprint("nodejs=", peerNodeVersion)))
	return fetched, err
}

func (n peerNode) newEnough() bool {
	version, err := output(exec.Command(string(n), "--version"))
	if err != nil {
		return false
	}
	var major int
	_, err = fmt.Sscanf(version, "v%d.", &major)
	return err == nil && major >= peerNodeVersion
}
