/* Passing messages. A new one takes over the toast on screen, and none is dismissed outright:
 * libadwaita 1.2 crashes if a toast goes in the frame in which it came. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

static void on_dismissed(CpWindow *self, AdwToast *toast)
{
    if (toast == self->toast)
        g_clear_object(&self->toast);
}

void cp_window_show_toast(CpWindow *self, const char *message, guint seconds,
                          const char *cancel_action)
{
    if (!self->toast) {
        self->toast = adw_toast_new("");
        CONNECT(self->toast, "dismissed", on_dismissed, self);
    }
    g_autofree char *markup = g_markup_escape_text(message, -1);
    adw_toast_set_title(self->toast, markup);
    adw_toast_set_timeout(self->toast, seconds);
    adw_toast_set_button_label(self->toast, cancel_action ? _("Cancel") : NULL);
    adw_toast_set_action_name(self->toast, cancel_action);
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
}

void cp_window_end_toast(CpWindow *self)
{
    if (!self->toast)
        return;
    adw_toast_set_timeout(self->toast, 1);
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
}
