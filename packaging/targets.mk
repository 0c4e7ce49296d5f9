# SPDX-License-Identifier: GPL-2.0
#
# Installing, and the Debian packages. The install-* targets only lay files out
# under DESTDIR; both "make install" and debian/rules are built on them.

PREFIX ?= /usr/local
MODPROBE_DIR ?= $(PREFIX)/lib/modprobe.d

dkms_dir = $(DESTDIR)/usr/src/textlcd-$(VERSION)
kernel_hook = $(DESTDIR)/etc/kernel/postinst.d/zz-textlcd

.PHONY: install uninstall install-files install-module install-dkms install-modprobe \
	install-overlay-files install-overlays deb

ifeq ($(DESTDIR),)
install:
	@packaging/install '$(VERSION)' '$(PREFIX)'

uninstall:
	@packaging/uninstall
else
# For an image: nothing that DKMS or apt would use there, and nothing that this host decides.
install: install-module install-overlay-files install-tools $(call if_dynamic,install-lcdproc) \
	$(if $(filter file,$(origin PYTHON_DIR)),,install-python)

uninstall:
	$(error Nothing keeps track of files under DESTDIR: remove that folder instead)
endif

install-files: install-dkms install-overlays install-tools install-lcdproc install-python

install-module: module install-modprobe
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' INSTALL_MOD_PATH='$(abspath $(DESTDIR))' DEPMOD=true \
		modules_install

install-dkms: install-modprobe
	find Kbuild driver uapi -type f ! -name '.*' ! -name '*.o' \
		-exec install -D -m 644 {} '$(dkms_dir)'/{} \;
	sed 's/#MODULE_VERSION#/$(VERSION)/' packaging/dkms.conf >'$(dkms_dir)/dkms.conf'

install-modprobe:
	install -D -m 644 packaging/modprobe.conf '$(DESTDIR)$(MODPROBE_DIR)/textlcd.conf'

install-overlay-files: overlays
	install -D -m 644 -t '$(DESTDIR)$(PREFIX)/share/textlcd/overlays' $(OVERLAYS)

install-overlays: install-overlay-files
	install -t '$(DESTDIR)$(PREFIX)/share/textlcd' packaging/boot-overlays
	install -D packaging/kernel-hook '$(kernel_hook)'
	sed -i 's|@PREFIX@|$(PREFIX)|' '$(kernel_hook)'
	install -D '$(kernel_hook)' '$(DESTDIR)/etc/initramfs/post-update.d/zz-textlcd'
	install -D -m 644 packaging/apt.conf '$(DESTDIR)/etc/apt/apt.conf.d/80textlcd'

deb:
	@packaging/deb '$(VERSION)'
