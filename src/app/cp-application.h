#pragma once

#include <adwaita.h>

#define CP_TYPE_APPLICATION (cp_application_get_type())
G_DECLARE_FINAL_TYPE(CpApplication, cp_application, CP, APPLICATION, AdwApplication)

/* Also sets up the locale and the renderer, so it comes before any other use of GTK. */
CpApplication *cp_application_new(void);

/* Once the application has started. */
GSettings *cp_application_get_settings(CpApplication *self);
