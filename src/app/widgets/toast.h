/* Passing messages, in plain text. */
#pragma once

#include <adwaita.h>

/* With 0 seconds, it stays. With an action, it has a Cancel button. */
void toast_show(AdwToastOverlay *overlay, const char *message, guint seconds,
                const char *cancel_action);
void toast_end(AdwToastOverlay *overlay);
