package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/spf13/cobra"

	"example.com/utcs/internal/keyring"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

const defaultAddress = "127.0.0.1:8080"

// remote is the way to a running central unit's HTTP API.
type remote struct{ central, ca, token, keyring string }

func (r *remote) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&r.central, "central", "http://"+defaultAddress, "the `URL` of the central unit")
	cmd.Flags().StringVar(&r.ca, "ca", "", "trust the certificates in this PEM `file`")
}

func (r *remote) addOperatorFlags(cmd *cobra.Command) {
	r.addFlags(cmd)
	cmd.Flags().StringVar(&r.token, "token", "", "an operator's token; as UTCS_TOKEN, other users cannot see it")
	cmd.Flags().StringVar(&r.keyring, "keyring", "", "take the operator's token from this keyring `file`")
}

// call makes one request, and returns the status and the body.
func (r *remote) call(ctx context.Context, method, path string, body []byte) (int, []byte, error) {
	ring, err := keyring.Load(r.keyring)
	if err != nil {
		return 0, nil, err
	}
	trust, err := keyring.TLS(r.ca)
	if err != nil {
		return 0, nil, err
	}
	endpoint, err := wsclient.NewEndpoint(r.central, trust)
	if err != nil {
		return 0, nil, err
	}
	status, answer, err := endpoint.Request(ctx, method, path, cmp.Or(r.token, ring.Token(protocol.RoleOperator, issuedOperator)), body)
	if err != nil {
		return 0, nil, failf("no answer from the central unit at %s: %w; check that it runs, and --central and --ca", r.central, err)
	}
	return status, answer, nil
}

// get returns the body of a request that must succeed.
func (r *remote) get(ctx context.Context, path string) ([]byte, error) {
	status, body, err := r.call(ctx, http.MethodGet, path, nil)
	if err == nil && status != http.StatusOK {
		err = r.refusal(status, body)
	}
	return body, err
}

func (r *remote) refusal(status int, body []byte) error {
	var fault protocol.Error
	switch {
	case json.Unmarshal(body, &fault) != nil || fault.Code == "":
		return fmt.Errorf("%s answered %q, as no central unit does; check --central, and whether it needs https", r.central, http.StatusText(status))
	case status == http.StatusUnauthorized:
		return errors.New("the central unit needs an operator's token; give a valid one by UTCS_TOKEN, --token or --keyring")
	case status >= http.StatusInternalServerError:
		return failure{&fault}
	}
	return &fault
}
