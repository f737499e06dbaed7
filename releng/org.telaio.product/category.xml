<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.telaio.feature"><category name="telaio"/></feature>
  <category-def name="telaio" label="Telaio"/>
</site>
