/* How the commands that draw find their lens. */
#pragma once

#include "cli/options.h"

extern const GOptionEntry lens_entries[];
extern gboolean option_is_for_print, option_translates;
const Choice *const *all_choices(void);

/* The lens that --lens names; or else the first that has all the options given; or else the usual
 * one. Its choices are taken. An option that it would ignore is refused, or a makefile would build
 * the wrong figure. */
const Lens *options_take_lens(const Lens *usual, GError **error);
bool options_name_lens(void);
/* Says so if the lens shows only a relaxation. */
void request_notice_lens(const Request *request, const Lens *lens, const Context *context);
