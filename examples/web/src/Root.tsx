// Holds the token and the language, and a client for the two.
import { ApolloProvider } from "@apollo/client/react";
import { type ReactNode, useEffect, useMemo, useState } from "react";

import { App } from "./App";
import { createClient } from "./client";
import { Field } from "./components/Field";
import { type Language, LanguageContext, WORDS } from "./language";

/** Moves the token from the address bar to this tab's storage, so that history does not keep it. */
function takeToken(): string {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("token", given);
    history.replaceState(null, "", location.pathname);
  }
  return sessionStorage.getItem("token") ?? "";
}

function firstLanguage(): Language {
  return (localStorage.getItem("language") ?? navigator.language).startsWith("ar") ? "ar" : "en";
}

export function Root(): ReactNode {
  const [token, setToken] = useState(takeToken);
  const [language, setLanguage] = useState(firstLanguage);
  // Names come in the request's language, so each language has its own cache.
  const client = useMemo(() => createClient(token, language), [token, language]);
  const words = WORDS[language];

  useEffect(() => {
    Object.assign(document.documentElement, { lang: language, dir: language === "ar" ? "rtl" : "ltr" });
    localStorage.setItem("language", language);
    sessionStorage.setItem("token", token);
  }, [language, token]);

  return (
    <LanguageContext value={language}>
      <div className="settings">
        <button onClick={() => setLanguage(language === "ar" ? "en" : "ar")}>{words.otherLanguage}</button>
        {token && <button onClick={() => setToken("")}>{words.signOut}</button>}
      </div>
      {token ? (
        <ApolloProvider client={client} key={language}>
          <App />
        </ApolloProvider>
      ) : (
        <form className="card alone" action={(form) => setToken(String(form.get("token")).trim())}>
          <Field label={words.token}>
            <input name="token" type="password" required />
          </Field>
          <button className="primary">{words.signIn}</button>
        </form>
      )}
    </LanguageContext>
  );
}
