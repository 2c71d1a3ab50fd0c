/* The options that come from lenses' choices. Each list ends with NULL. */
#pragma once

#include "cli/command.h"
#include "lens/lens.h"

/* One for each key, however many choices have it. */
void options_add(GOptionContext *context, const Choice *const *choices);
/* As it was given, or NULL. */
const char *options_text(const char *key);
void options_replace(const char *key, const char *text);
/* Sets those of the choices that were given. */
bool options_take(const Choice *const *choices, GError **error);
Choices *options_chosen(void);

/* That so many options say where θ is to go, and no more than one. */
bool options_check_change(int least, GError **error);
/* --method cuts and --method branch name pages of the Integer lens. Takes such an option, and sets
 * the page's name; or else sets NULL. */
bool options_take_integer_method(const char **page, GError **error);

/* For the study, with what was chosen, and no answer yet. */
Context request_context(const Request *request, const Study *study);
/* Gives it the lens's answer. Fails if the lens does not suit, or has any complaint. */
bool context_compute(Context *context, const Lens *lens, GError **error);
