#include "formats/pattern.h"

#include <string.h>

enum {
    SAMPLE_BYTES = 64 * 1024
};

bool pattern_matches(const char *pattern, const char *text)
{
    static GPrivate key = G_PRIVATE_INIT((GDestroyNotify)g_hash_table_unref);
    if (!g_private_get(&key))
        g_private_set(&key, g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_regex_unref));
    GHashTable *compiled = g_private_get(&key);
    if (!g_hash_table_contains(compiled, pattern)) {
        GError *error = NULL;
        g_hash_table_insert(compiled, (char *)pattern,
                            g_regex_new(pattern, G_REGEX_CASELESS, 0, &error));
        g_assert_no_error(error);
    }
    return g_regex_match(g_hash_table_lookup(compiled, pattern), text, 0, NULL);
}

/* Of the comment that starts at p, if one does. Names may hold #, % and !, and LINGO has #GT#. */
static size_t comment_length(const char *p, char before)
{
    if (g_str_has_prefix(p, "/*")) {
        const char *close = strstr(p + 2, "*/");
        return close ? (size_t)(close + 2 - p) : strlen(p);
    }
    const bool ends_line = *p == '\\' || (*p == '/' && p[1] == '/' && before != ':') ||
                           (strchr("#%!", *p) && (g_ascii_isspace(before) || before == ';'));
    return ends_line ? strcspn(p, "\n") : 0;
}

char *pattern_sample(const char *text)
{
    size_t length = 0;
    while (text[length] && (length < SAMPLE_BYTES || ((guchar)text[length] & 0xC0) == 0x80))
        length++;
    char *sample = g_strndup(text, length);
    char *kept = sample;
    char before = '\n';
    for (const char *p = sample; *p; *kept++ = before) {
        const size_t skipped = comment_length(p, before);
        before = (char)(skipped > 0 ? ' ' : *p);
        p += MAX(skipped, 1);
    }
    *kept = '\0';
    return sample;
}
