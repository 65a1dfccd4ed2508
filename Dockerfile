FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN CGO_ENABLED=0 go build -trimpath -ldflags=-s -o /out/utcs ./cmd/utcs && mkdir /out/empty

FROM scratch
COPY --from=build /out/utcs /bin/utcs
COPY examples/demo /railway
# A new volume takes its owner from the folder that it is mounted on.
COPY --from=build --chown=65532:65532 /out/empty /data
COPY --from=build --chown=65532:65532 /out/empty /keys
USER 65532:65532
EXPOSE 8080
ENTRYPOINT ["/bin/utcs"]
CMD ["--help"]
