/* Help on the language. Each sample can be opened in a window of its own. */
#pragma once

#include <adwaita.h>

#define CP_TYPE_HELP (cp_help_get_type())
G_DECLARE_FINAL_TYPE(CpHelp, cp_help, CP, HELP, AdwWindow)

GtkWindow *cp_help_new(GtkWindow *parent);
