<feature id="org.telaio.feature" label="Telaio" version="0.1.0.qualifier">
  <plugin id="org.telaio.algebra" version="0.0.0"/>
  <plugin id="org.telaio.mechanics" version="0.0.0"/>
  <plugin id="org.telaio.drawing" version="0.0.0"/>
  <plugin id="org.telaio.analysis" version="0.0.0"/>
  <plugin id="org.telaio.analysis.statics" version="0.0.0"/>
  <plugin id="org.telaio.analysis.kinematics" version="0.0.0"/>
  <plugin id="org.telaio.analysis.virtualwork" version="0.0.0"/>
  <plugin id="org.telaio.analysis.energy" version="0.0.0"/>
  <plugin id="org.telaio.analysis.buckling" version="0.0.0"/>
  <plugin id="org.telaio.analysis.modal" version="0.0.0"/>
  <plugin id="org.telaio.analysis.equilibrium" version="0.0.0"/>
  <plugin id="org.telaio.analysis.displacement" version="0.0.0"/>
  <plugin id="org.telaio.model" version="0.0.0"/>
  <plugin id="org.telaio.dsl" version="0.0.0"/>
  <plugin id="org.telaio.report" version="0.0.0"/>
  <plugin id="org.telaio.study" version="0.0.0"/>
  <plugin id="org.telaio.cli" version="0.0.0"/>
  <plugin id="org.telaio.gef.compat" version="0.0.0"/>
  <plugin id="org.telaio.ui" version="0.0.0"/>
  <plugin id="cc.redberry.libdivide4j" version="0.0.0"/>
  <plugin id="cc.redberry.combinatorics" version="0.0.0"/>
  <plugin id="gnu.trove" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
