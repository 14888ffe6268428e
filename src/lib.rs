mod books;
mod store;
mod values;
