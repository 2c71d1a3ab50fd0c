/* The user's language is for what they read. What goes into a file is the same everywhere. */
#pragma once

#include <glib.h>
#include <locale.h>
#include <stdbool.h>

/* After setlocale(). The catalogues may be in the build folder, or installed under any prefix. */
void translation_start(void);
bool translation_is_english(void);

/* Until this goes out of scope, the thread's messages are not translated:
 *
 *     g_auto(English) english G_GNUC_UNUSED = english_begin(); */
typedef locale_t English;

English english_begin(void);
void english_end(English before);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(English, english_end, NULL)

static inline English english_unless(bool translates)
{
    return translates ? NULL : english_begin();
}
