<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:lo="http://libreoffice.org/extensions/description/2011"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.aprumo.writer"/>
  <version value="@VERSION@"/>
  <display-name><name lang="pt-BR">Aprumo: corretor gramatical</name></display-name>
  <extension-description><src lang="pt-BR" xlink:href="description.txt"/></extension-description>
  <icon><default xlink:href="icons/aprumo-42.png"/></icon>
  <dependencies>
    <lo:LibreOffice-minimal-version value="7.4" d:name="LibreOffice 7.4"/>
  </dependencies>
</description>
