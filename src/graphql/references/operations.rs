//! The root fields that every kind of reference record has.

/// Declares a kind's payload, its two queries and its four mutations.
macro_rules! reference_operations {
    (
        $record:ident of $table:ident is $noun:literal under $area:literal;
        $query:ident { $one:ident, $many:ident($filter:ty) = $list:path }
        $mutation:ident -> $payload:ident {
            $create:ident($create_input:ty), $update:ident($update_input:ty), $archive:ident, $restore:ident
        }
    ) => {
        payload! {
            #[doc = concat!("The result of a change to ", $noun, ".")]
            $payload { $one: $record }
        }

        #[derive(Default)]
        pub struct $query;

        #[Object]
        impl $query {
            #[doc = concat!("Finds ", $noun, " by its id, or null. Needs `accounting.", $area, ".view`.")]
            async fn $one(&self, ctx: &Context<'_>, id: ID) -> Maybe<$record> {
                ctx.get(id).await
            }

            #[doc = concat!("A list in which each item is ", $noun, ". Needs `accounting.", $area, ".view`.")]
            async fn $many(
                &self,
                ctx: &Context<'_>,
                filter: Option<$filter>,
                order_by: Option<ReferenceOrder>,
            ) -> Result<Connection<$record>> {
                let snapshot = ctx.snapshot().await?;
                let request = ctx.page()?;
                let page: $crate::store::page::Page<$table::Model> =
                    $list(&snapshot, or_default(filter), or_default(order_by), &request).await?;
                Ok(page.into())
            }
        }

        #[derive(Default)]
        pub struct $mutation;

        #[Object]
        impl $mutation {
            #[doc = concat!("Adds ", $noun, ". Posts nothing. Needs `accounting.", $area, ".create`.")]
            async fn $create(&self, ctx: &Context<'_>, input: $create_input) -> Mutated<$payload> {
                ctx.mutate(|write| references::create(write, input.into_books())).await
            }

            #[doc = concat!("Changes ", $noun, ". Posts nothing. Needs `accounting.", $area, ".update`.")]
            async fn $update(&self, ctx: &Context<'_>, id: ID, input: $update_input) -> Mutated<$payload> {
                ctx.mutate(|write| references::update(write, id.into_books(), input.into_books())).await
            }

            #[doc = concat!(
                "Archives ", $noun, ": it stays on what refers to it and cannot be chosen anew. ",
                "Posts nothing. Needs `accounting.", $area, ".archive`."
            )]
            async fn $archive(&self, ctx: &Context<'_>, id: ID) -> Mutated<$payload> {
                ctx.mutate(|write| references::set_archived::<$table::Model>(write, id.into_books(), true)).await
            }

            #[doc = concat!(
                "Brings ", $noun, " back from the archive. Posts nothing. Needs `accounting.", $area, ".archive`."
            )]
            async fn $restore(&self, ctx: &Context<'_>, id: ID) -> Mutated<$payload> {
                ctx.mutate(|write| references::set_archived::<$table::Model>(write, id.into_books(), false)).await
            }
        }
    };
}
