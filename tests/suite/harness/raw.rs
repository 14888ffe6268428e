//! A request that a test sends in parts, or never finishes.

use std::io::Write;
use std::net::TcpStream;

/// A connection that has sent the head of a POST, and none of its `length` bytes of body.
pub fn post_head(url: &str, path: &str, token: &str, length: usize, headers: &[&str]) -> TcpStream {
    let mut stream = TcpStream::connect(url.trim_start_matches("http://")).unwrap();
    let headers: String = headers.iter().flat_map(|header| [header, "\r\n"]).collect();
    write!(
        stream,
        "POST {path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {token}\r\n\
         Content-Length: {length}\r\n{headers}\r\n"
    )
    .unwrap();
    stream
}
