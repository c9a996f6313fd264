<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tailwise-study">
    <comment>Tailwise study</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.tailwise.Tailwise"/>
    <glob pattern="*.tailwise"/>
  </mime-type>
</mime-info>
