#include "formats/foreign/names.h"

#include "language/names.h"

#include <string.h>

struct Names {
    int longest;
    int last_number;   /* shared by all, so that many alike cost no more than many different */
    GHashTable *taken; /* folded */
};

Names *names_new(int longest)
{
    g_assert(longest > 0);
    Names *names = g_new(Names, 1);
    *names = (Names){longest, 1, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return names;
}

void names_free(Names *names)
{
    g_hash_table_unref(names->taken);
    g_free(names);
}

static char *fold(const char *name)
{
    g_autoptr(GString) plain = g_string_new(name);
    lpp_drop_index_mark(plain);
    return g_utf8_casefold(plain->str, -1);
}

static bool names_has(const Names *names, const char *name)
{
    g_autofree char *folded = fold(name);
    return g_hash_table_contains(names->taken, folded);
}

char *names_take(Names *names, const char *wanted)
{
    char *name = g_strndup(wanted, MIN(strlen(wanted), (size_t)names->longest));
    while (names_has(names, name)) {
        g_autofree char *ending = g_strdup_printf("_v%d", ++names->last_number);
        g_free(name);
        name = g_strdup_printf("%.*s%s",
                               (int)MIN(strlen(wanted), (size_t)names->longest - strlen(ending)),
                               wanted, ending);
    }
    g_hash_table_add(names->taken, fold(name));
    return name;
}
