//! A client of `graphql-transport-ws`.

use std::net::TcpStream;
use std::time::Duration;

use serde_json::{Value, json};
use tungstenite::{ClientRequestBuilder, Message, WebSocket};

use super::Client;

pub struct Socket(WebSocket<TcpStream>);

impl Socket {
    /// Connects and sends `connection_init`.
    pub fn open(url: &str, token: &str) -> Self {
        let address = url.trim_start_matches("http://");
        let stream = TcpStream::connect(address).unwrap();
        stream
            .set_read_timeout(Some(Duration::from_secs(120)))
            .unwrap();
        let request = ClientRequestBuilder::new(format!("ws://{address}/graphql").parse().unwrap())
            .with_sub_protocol("graphql-transport-ws");
        let mut socket = Self(tungstenite::client(request, stream).unwrap().0);
        socket.send(json!({ "type": "connection_init", "payload": { "authorization": format!("Bearer {token}") } }));
        socket
    }

    pub fn subscribe(client: &Client, query: &str) -> Self {
        let mut socket = Self::open(&client.url, &client.token());
        assert_eq!(socket.receive().unwrap()["type"], "connection_ack");
        socket.send(json!({ "type": "subscribe", "id": "1", "payload": { "query": query } }));
        socket
    }

    pub fn send(&mut self, message: Value) {
        self.0.send(Message::text(message.to_string())).unwrap();
    }

    /// The next message, or the code and reason that the server closed the socket with.
    pub fn receive(&mut self) -> Result<Value, String> {
        match self.0.read().unwrap() {
            Message::Close(Some(frame)) => Err(format!("{} {}", frame.code, frame.reason)),
            message => Ok(serde_json::from_str(message.to_text().unwrap()).unwrap()),
        }
    }

    /// The next change of a subscription to `changes`.
    pub fn change(&mut self) -> Value {
        let mut message = self.receive().unwrap();
        assert_eq!(message["payload"]["errors"], Value::Null);
        let change = message["payload"]["data"]["changes"].take();
        assert!(change.is_object(), "{message} is no change");
        change
    }
}
