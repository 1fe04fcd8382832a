/* A comment may nest /* and */ hold </script>. */
access(all) fun main() {
    let name = "`${name}`"
    log("</script><!-- */ \(name) \\u0041 '")
    log("line\u{2028}paragraph\u{2029}null\0".utf8.length)
    log("raw separator".length)
    panic("forged\n    at thief (main.cdc:1:1)")
}
