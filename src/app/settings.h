#pragma once

#include <gio/gio.h>

/* The settings, kept in a plain file so that they work with or without a desktop session. */
GSettings *settings_new(void);
