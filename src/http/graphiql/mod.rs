//! The GraphiQL page. Its four pinned files come from a CDN, or from a folder on a closed network,
//! and the browser checks their hashes either way.

use std::path::Path;

use anyhow::Context;
use axum::Router;
use axum::body::Bytes;
use axum::http::header;
use axum::response::Html;
use axum::routing::get;

const CDN: &str = "https://cdn.jsdelivr.net/npm";

struct Asset {
    package: &'static str,
    version: &'static str,
    path: &'static str,
    sha384: &'static str,
}

const ASSETS: [Asset; 4] = [
    Asset {
        package: "graphiql",
        version: "4.1.2",
        path: "graphiql.min.css",
        sha384: "1el1QShFBnnXTx9x/Cprg82hZWKt0ry29OAYIXt05swbi0KcZDFoj0CWguMpopJr",
    },
    Asset {
        package: "react",
        version: "18.3.1",
        path: "umd/react.production.min.js",
        sha384: "DGyLxAyjq0f9SPpVevD6IgztCFlnMF6oW/XQGmfe+IsZ8TqEiDrcHkMLKI6fiB/Z",
    },
    Asset {
        package: "react-dom",
        version: "18.3.1",
        path: "umd/react-dom.production.min.js",
        sha384: "gTGxhz21lVGYNMcdJOyq01Edg0jhn/c22nsx0kyqP0TxaV5WVdsSH1fSDUf5YJj1",
    },
    Asset {
        package: "graphiql",
        version: "4.1.2",
        path: "graphiql.min.js",
        sha384: "9XdHu7ajgGJziD4J1zNBKQ842Q/+zZfDv+ib1eMhZWBH6hPAs806x+Jbcf0yNO6B",
    },
];

impl Asset {
    fn file_name(&self) -> &'static str {
        self.path.rsplit('/').next().unwrap_or(self.path)
    }

    fn is_style(&self) -> bool {
        self.path.ends_with(".css")
    }

    fn tag(&self, url: &str) -> String {
        let checks = format!(
            "integrity=\"sha384-{}\" crossorigin=\"anonymous\"",
            self.sha384
        );
        match self.is_style() {
            true => format!("<link rel=\"stylesheet\" href=\"{url}\" {checks}>"),
            false => format!("<script defer src=\"{url}\" {checks}></script>"),
        }
    }

    /// From the folder itself, or from where `npm install` puts it there.
    fn read(&self, folder: &Path) -> anyhow::Result<Bytes> {
        let in_package = Path::new(self.package).join(self.path);
        let places = [
            self.file_name().into(),
            Path::new("node_modules").join(&in_package),
            in_package,
        ];
        let file = places
            .iter()
            .find_map(|place| std::fs::read(folder.join(place)).ok());
        file.map(Bytes::from).with_context(|| {
            let Self {
                package,
                version,
                path,
                ..
            } = self;
            format!(
                "{} lacks {path} of the npm package {package}@{version}",
                folder.display()
            )
        })
    }
}

pub fn routes(folder: Option<&Path>) -> anyhow::Result<Router> {
    let serve = |content_type: &'static str, body: Bytes| {
        get(move || async move { ([(header::CONTENT_TYPE, content_type)], body) })
    };
    let script = "text/javascript; charset=utf-8";
    let mut router = Router::new()
        .route(
            "/graphiql/start.js",
            serve(script, include_str!("start.js").into()),
        )
        .route(
            "/graphiql/examples.graphql",
            serve(
                "text/plain; charset=utf-8",
                include_str!("examples.graphql").into(),
            ),
        );
    let mut tags = Vec::new();
    for asset in &ASSETS {
        let url = match folder {
            None => format!("{CDN}/{}@{}/{}", asset.package, asset.version, asset.path),
            Some(folder) => {
                let url = format!("graphiql/{}", asset.file_name());
                let content_type = if asset.is_style() {
                    "text/css; charset=utf-8"
                } else {
                    script
                };
                router = router.route(&format!("/{url}"), serve(content_type, asset.read(folder)?));
                url
            }
        };
        tags.push(asset.tag(&url));
    }
    let page = include_str!("page.html").replace("<!-- assets -->", &tags.join("\n    "));
    Ok(router.route("/", get(move || async move { Html(page) })))
}
