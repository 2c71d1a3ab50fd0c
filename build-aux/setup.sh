# Shared by the scripts here and .ci/run: installs what is missing, and builds. To be sourced.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
    gcc libc6-dev meson ninja-build pkg-config gettext libxml2-utils
    libgtk-4-dev libadwaita-1-dev libgtksourceview-5-dev libjson-glib-dev libgsl-dev libgmp-dev zlib1g-dev
    adwaita-icon-theme librsvg2-common fonts-dejavu-core shared-mime-info libxss-dev
)
test_packages=(
    xvfb xauth xdotool openbox glpk-utils lp-solve
    texlive-latex-base texlive-latex-recommended texlive-pictures poppler-utils
    appstream desktop-file-utils libglib2.0-bin man-db bash-completion locales
)
benchmark_packages=(qsopt-ex)

say() {
    printf '%s\n' "$@" >&2
}

has_libraries() {
    command -v cc >/dev/null && command -v meson >/dev/null && command -v msgfmt >/dev/null &&
        pkg-config --exists 'gtk4 >= 4.8' 'libadwaita-1 >= 1.2' 'gtksourceview-5 >= 5.6' \
            json-glib-1.0 gsl gmp zlib 2>/dev/null
}

name_libraries() {
    say 'Cornerpoint needs a C compiler, Meson 1.0, pkg-config, gettext, and the development files of' \
        'GTK 4.8, libadwaita 1.2, GtkSourceView 5.6, JSON-GLib, GSL 2.7, GMP and zlib, or later versions.' \
        'The tests also need Xvfb, Openbox, xdotool, glpsol, lp_solve, pdflatex with TikZ, pdftotext,' \
        'appstreamcli, desktop-file-validate, update-mime-database, gio, man and bash-completion.'
}

# install_packages PACKAGE...
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        has_libraries && return
        name_libraries
        say 'Install them with your package manager, then run this again.'
        exit 1
    fi

    local package
    local -a missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query --show --showformat='${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    say "Installing the missing packages: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            say 'There is no sudo here. As root, run:' "  apt-get install ${missing[*]}"
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq || say 'The package lists could not be updated; trying the old ones.'
    if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --quiet --no-install-recommends "${missing[@]}" >&2; then
        name_libraries
        exit 1
    fi
}

# configure FOLDER [MESON_OPTION...]
configure() {
    local folder=$1
    shift
    [[ -f $folder/build.ninja ]] || meson setup "$@" "$folder" "$root" >&2
}
