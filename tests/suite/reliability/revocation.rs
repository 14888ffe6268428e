//! Mizan's own tokens are listed and revoked, and their secret is rotated.

use super::*;

#[test]
fn a_revoked_token_stops_working_at_once_and_the_others_go_on() {
    let app = App::start();
    let books = app.company();
    let token = |arguments: &[&str]| {
        app.database
            .mizan(&[&["token"], arguments, &["--company", &books.company]].concat())
    };
    let [first, second] = ["reports", "till"].map(|user| token(&["create", "--user", user]));
    let listed = token(&["list"]);
    let id = listed
        .lines()
        .find(|line| line.contains("reports"))
        .unwrap()
        .split('\t')
        .next()
        .unwrap();

    token(&["revoke", id]);

    assert_eq!(
        [outcome(&app.url, &first), outcome(&app.url, &second)],
        ["401 The token has been revoked.", "200"]
    );
    assert_eq!(
        Vec::from_iter(
            token(&["list"])
                .lines()
                .map(|line| line.split('\t').nth(1).unwrap())
        ),
        ["revoked", "active"]
    );
    let logged = books.query(
        "{ auditEvents(first: 1) { nodes { changes { after } } } }",
        json!({}),
    );
    assert_eq!(
        logged["nodes"][0]["changes"][0]["after"],
        "revoked: reports may *"
    );
    assert!(
        app.database
            .mizan_fails(&["token", "revoke", id, "--company", &app.company().company])
            .contains("no token")
    );
}

#[test]
fn a_token_revoked_between_two_mutations_still_learns_what_was_stored() {
    let app = App::start();
    let books = app.company();
    let token = app
        .database
        .mizan(&["token", "create", "--company", &books.company]);
    // The database revokes it as the first mutation commits.
    let revoke = "BEGIN UPDATE token SET revoked_at = 1;";
    let trigger = "CREATE TRIGGER revoking AFTER INSERT ON partner FOR EACH ROW";
    let script = match app.database.is_postgres() {
        true => format!(
            "CREATE FUNCTION revoking() RETURNS trigger LANGUAGE plpgsql AS $$ {revoke} RETURN NULL; END $$;
             {trigger} EXECUTE FUNCTION revoking()"
        ),
        false => format!("{trigger} {revoke} END"),
    };
    for sql in ["UPDATE company SET has_revoked_tokens = TRUE", &script] {
        app.database.execute(sql).unwrap();
    }

    let (status, response) = ask(
        &app.url,
        &token,
        r#"mutation {
            first: partnerCreate(input: { name: "Stored" }) { userErrors { code } }
            second: partnerCreate(input: { name: "Refused" }) { userErrors { code } }
        }"#,
    );

    assert_eq!(status, 200, "{response}");
    assert_eq!(
        response["data"],
        json!({ "first": { "userErrors": [] }, "second": null })
    );
    let error = &response["errors"][0];
    assert_eq!(error["path"], json!(["second"]));
    assert_eq!(error["extensions"]["code"], "UNAUTHENTICATED");
    assert_eq!(books.table("partners > nodes", "name"), ["Stored"]);
}

#[test]
fn tokens_of_the_previous_secret_work_for_as_long_as_it_is_named() {
    let database = Database::new();
    let token = Client::new("", &database.company()).token();
    let new = ["--jwt-secret", "a newer secret, which is also long enough"];

    let server = Process::serve(
        &database,
        &[&new[..], &["--jwt-previous-secret", SECRET]].concat(),
    );
    assert_eq!(outcome(&server.url, &token), "200");
    let server = Process::serve(&database, &new);
    assert!(outcome(&server.url, &token).starts_with("401 The token was not signed"));
}

#[test]
fn the_secret_beside_a_sqlite_file_is_rotated() {
    let database = Database::new();
    let secrets = |arguments: &[&str]| {
        assert!(
            database
                .command(arguments)
                .env_remove("MIZAN_JWT_SECRET")
                .env("MIZAN_DATABASE_URL", "own.db")
                .output()
                .unwrap()
                .status
                .success()
        );
        let text = std::fs::read_to_string(database.folder.path().join("own.db.secret"))
            .unwrap_or_default();
        Vec::from_iter(text.lines().map(str::to_owned))
    };
    secrets(&["company", "create", "--name", "Acme", "--currency", "KWD"]);

    let (first, second) = (
        secrets(&["token", "rotate-secret"]),
        secrets(&["token", "rotate-secret"]),
    );
    assert_eq!((second.len(), &second[1]), (2, &first[0]));
    let third = secrets(&["token", "rotate-secret", "--end-tokens"]);
    assert!(third.len() == 1 && !second.contains(&third[0]));
}
