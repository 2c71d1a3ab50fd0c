#include "base/translation.h"

#include "base/paths.h"
#include "config.h"

#include <glib/gi18n.h>

void translation_start(void)
{
    const char *const places[] = {"po", "../po", "../share/locale", NULL};
    g_autofree char *folder =
        find_folder_beside_program(places, "es/LC_MESSAGES/" GETTEXT_PACKAGE ".mo");
    bindtextdomain(GETTEXT_PACKAGE, folder ? folder : LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

/* A catalogue's header is its translation of the empty message. */
bool translation_is_english(void)
{
    const char *empty = "";
    return *gettext(empty) == '\0';
}

English english_begin(void)
{
    locale_t english = newlocale(LC_MESSAGES_MASK, "C", duplocale(LC_GLOBAL_LOCALE));
    return english ? uselocale(english) : NULL;
}

void english_end(English before)
{
    freelocale(uselocale(before));
}
