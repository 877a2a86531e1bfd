<?xml version="1.0" encoding="UTF-8"?>
<PluginDescriptor>
  <JavaPlugin>
    <interfaceClass>org.bimserver.plugins.services.ServicePlugin</interfaceClass>
    <implementationClass>org.wayout.bimserver.EvacuationService</implementationClass>
    <name>wayout</name>
    <description>Attaches an evacuation plan and an egress review to each new revision</description>
  </JavaPlugin>
</PluginDescriptor>
