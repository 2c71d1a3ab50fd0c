/* A page as a file. It must have no hints and no controls. */
#pragma once

#include "draw/scene.h"
#include "text/page.h"

char *page_as_latex(const Page *page);
/* On A4 sheets. */
GBytes *page_as_pdf(const Page *page, const Theme *theme, Fonts *fonts);
/* After the title, a slide for each heading. A figure just after that goes on the left, and the
 * rest is made to fit beside it. */
GBytes *page_as_slides(const Page *page, const Theme *theme, Fonts *fonts);
