//! Tokens of an identity provider, which the test runs on loopback.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};

use base64::Engine;
use ring::rand::SystemRandom;
use ring::rsa;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair, RSA_PKCS1_SHA256};

use super::*;

fn base64(bytes: impl AsRef<[u8]>) -> String {
    base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bytes)
}

enum Key {
    Rsa(rsa::KeyPair),
    Elliptic(EcdsaKeyPair),
}

impl Key {
    /// `ring` makes no RSA keys. This one is for these tests alone, from
    /// `openssl genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:2048 | openssl pkcs8 -topk8 -nocrypt -outform DER`.
    fn rsa() -> Self {
        Self::Rsa(rsa::KeyPair::from_pkcs8(include_bytes!("test_only_rsa.der")).unwrap())
    }

    fn elliptic() -> Self {
        let (algorithm, random) = (&ECDSA_P256_SHA256_FIXED_SIGNING, SystemRandom::new());
        let stored = EcdsaKeyPair::generate_pkcs8(algorithm, &random).unwrap();
        Self::Elliptic(EcdsaKeyPair::from_pkcs8(algorithm, stored.as_ref(), &random).unwrap())
    }

    fn public(&self, id: &str) -> Value {
        match self {
            Self::Rsa(pair) => {
                let public = rsa::PublicKeyComponents::<Vec<u8>>::from(pair.public());
                let [n, e] = [public.n, public.e].map(base64);
                json!({ "kid": id, "kty": "RSA", "use": "sig", "n": n, "e": e })
            }
            Self::Elliptic(pair) => {
                let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
                json!({ "kid": id, "kty": "EC", "crv": "P-256", "x": base64(x), "y": base64(y) })
            }
        }
    }

    fn sign(&self, id: &str, claims: &Value) -> String {
        let algorithm = if matches!(self, Self::Rsa(_)) {
            "RS256"
        } else {
            "ES256"
        };
        let message = format!(
            "{}.{}",
            base64(json!({ "alg": algorithm, "kid": id }).to_string()),
            base64(claims.to_string())
        );
        let signature = match self {
            Self::Rsa(pair) => {
                let mut signature = vec![0; pair.public().modulus_len()];
                pair.sign(
                    &RSA_PKCS1_SHA256,
                    &SystemRandom::new(),
                    message.as_bytes(),
                    &mut signature,
                )
                .unwrap();
                signature
            }
            Self::Elliptic(pair) => pair
                .sign(&SystemRandom::new(), message.as_bytes())
                .unwrap()
                .as_ref()
                .to_vec(),
        };
        format!("{message}.{}", base64(signature))
    }
}

#[derive(Default)]
struct Provider {
    keys: Mutex<Value>,
    readings: AtomicUsize,
}

/// A provider with no keys yet, a server that trusts it, and claims that the server takes.
fn start(database: &Database, interval: &str) -> (Arc<Provider>, Process, Value) {
    let provider = Arc::new(Provider::default());
    let shared = Arc::clone(&provider);
    let keys = axum::routing::get(move || {
        shared.readings.fetch_add(1, SeqCst);
        std::future::ready(json!({ "keys": *shared.keys.lock().unwrap() }).to_string())
    });
    let listener = RUNTIME
        .block_on(tokio::net::TcpListener::bind("127.0.0.1:0"))
        .unwrap();
    let url = format!("http://{}/keys", listener.local_addr().unwrap());
    RUNTIME.spawn(async { axum::serve(listener, axum::Router::new().route("/keys", keys)).await });
    let options = [
        "--jwks-url",
        &url,
        "--jwks-interval",
        interval,
        "--jwt-issuer",
        "provider",
        "--jwt-audience",
        "books",
        "--company-claim",
        "https://example.com/company",
        "--permissions-claim",
        "access.roles",
    ];
    let claims = json!({ "iss": "provider", "aud": ["books", "mail"], "sub": "7", "exp": u32::MAX, "https://example.com/company": database.company(), "access": { "roles": ["accounting.company.view"] }, "scope": "*" });
    (provider, Process::serve(database, &options), claims)
}

#[test]
fn only_a_live_token_that_the_provider_signed_for_this_server_is_taken() {
    let database = Database::new();
    let (provider, server, claims) = start(&database, "1h");
    let (rsa, elliptic) = (Key::rsa(), Key::elliptic());
    *provider.keys.lock().unwrap() = json!([{ "kty": "oct", "kid": "s", "k": base64(SECRET) }, rsa.public("r"), elliptic.public("e")]);

    for (key, id) in [(&rsa, "r"), (&elliptic, "e")] {
        assert_eq!(outcome(&server.url, &key.sign(id, &claims)), "200");
        assert_eq!(
            ask(
                &server.url,
                &key.sign(id, &claims),
                "{ accountTree { id } }"
            )
            .1["errors"][0]["extensions"]["code"],
            "FORBIDDEN"
        );
        for (claim, value, reason) in [
            ("exp", json!(1_000_000_000), "expired"),
            ("aud", json!("mail"), "another audience"),
            ("iss", json!("other"), "another issuer"),
        ] {
            let mut bad = claims.clone();
            bad[claim] = value;
            assert!(
                outcome(&server.url, &key.sign(id, &bad)).contains(reason),
                "{claim}"
            );
            bad.as_object_mut().unwrap().remove(claim);
            assert_eq!(
                outcome(&server.url, &key.sign(id, &bad)),
                format!("401 The token lacks `{claim}`.")
            );
        }
    }
    for id in ["e", "r", "s", "unknown", "another"] {
        assert!(
            outcome(&server.url, &Key::elliptic().sign(id, &claims))
                .starts_with("401 The token was not signed"),
            "{id}"
        );
    }
    assert_eq!(provider.readings.load(SeqCst), 1);
}

#[test]
fn a_new_key_is_read_when_a_token_names_it_and_the_dropped_one_ends() {
    let database = Database::new();
    let (provider, server, claims) = start(&database, "0s");
    let (old, new) = (Key::elliptic(), Key::elliptic());
    assert!(outcome(&server.url, &old.sign("old", &claims)).starts_with("503"));

    *provider.keys.lock().unwrap() = json!([old.public("old")]);
    assert_eq!(outcome(&server.url, &old.sign("old", &claims)), "200");
    *provider.keys.lock().unwrap() = json!([new.public("new")]);
    assert_eq!(outcome(&server.url, &new.sign("new", &claims)), "200");
    assert!(outcome(&server.url, &old.sign("old", &claims)).starts_with("401"));

    assert!(
        database
            .mizan_fails(&["serve", "--jwks-url", "https://localhost/keys"])
            .contains("--jwt-issuer")
    );
}
