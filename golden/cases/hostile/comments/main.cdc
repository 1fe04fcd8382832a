/// */ log("escaped"); /*
/// </script> <!--
/// # sourceMappingURL=elsewhere.map
/// @__PURE__ @license @ts-nocheck
access(all) fun main(): Int {
    return 1
}
