#include "cli/options.h"

#include <glib/gi18n.h>

static char *notation_name;
static char *objective_place;
static char *objective_sign;
static gboolean shows_row_operations;

static int kind;
static int place;
static int sign;

const GOptionEntry notation_entries[] = {
    {"notation", 0, 0, G_OPTION_ARG_STRING, &notation_name,
     N_("tableau (the default), dictionary, canonical or matrix"), N_("NAME")},
    {"objective-row", 0, 0, G_OPTION_ARG_STRING, &objective_place,
     N_("bottom (the default) or top"), N_("PLACE")},
    {"objective-sign", 0, 0, G_OPTION_ARG_STRING, &objective_sign, N_("z-c (the default) or c-z"),
     N_("SIGN")},
    {"row-operations", 0, 0, G_OPTION_ARG_NONE, &shows_row_operations,
     N_("Show the row operations of each pivot"), NULL},
    G_OPTION_ENTRY_NULL,
};

bool notation_options_check(GError **error)
{
    static const char *const notations[N_NOTATIONS + 1] = {[NOTATION_TABLEAU] = "tableau",
                                                           [NOTATION_DICTIONARY] = "dictionary",
                                                           [NOTATION_CANONICAL] = "canonical",
                                                           [NOTATION_MATRIX] = "matrix"};
    return command_choose("--notation", notation_name, notations, &kind, error) &&
           command_choose("--objective-row", objective_place,
                          (const char *const[]){"bottom", "top", NULL}, &place, error) &&
           command_choose("--objective-sign", objective_sign,
                          (const char *const[]){"z-c", "c-z", NULL}, &sign, error);
}

Notation notation_options_get(void)
{
    return (Notation){(NotationKind)kind, place == 1, sign == 1};
}

bool notation_options_show_row_operations(void)
{
    return shows_row_operations;
}
