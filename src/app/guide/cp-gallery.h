/* The examples, by chapter, each with a picture. */
#pragma once

#include "draw/theme.h"

#include <adwaita.h>

#define CP_TYPE_GALLERY (cp_gallery_get_type())
G_DECLARE_FINAL_TYPE(CpGallery, cp_gallery, CP, GALLERY, AdwWindow)

/* A choice closes the gallery, and activates the parent's "win.example". */
GtkWindow *cp_gallery_new(GtkWindow *parent, const Theme *theme);
