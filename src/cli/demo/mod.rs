pub async fn ensure(_: &crate::books::foundation::Books) -> anyhow::Result<i64> {
    Ok(1)
}
