      <IntVectorProperty name="MaximumNumberOfTriangles" label="Maximum Number Of Triangles"
                         command="SetMaximumNumberOfTriangles" number_of_elements="1"
                         default_values="50000000" panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>A larger job is refused before it starts. 0 sets no limit.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="OutputPointsPrecision" label="Output Points Precision"
                         command="SetOutputPointsPrecision" number_of_elements="1"
                         default_values="2" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry text="Single" value="0"/>
          <Entry text="Double" value="1"/>
          <Entry text="Same as input" value="2"/>
        </EnumerationDomain>
        <Documentation>The type of the output's coordinates.</Documentation>
      </IntVectorProperty>

      <PropertyGroup label="Output">
        <Property name="MaximumNumberOfTriangles"/>
        <Property name="OutputPointsPrecision"/>
        <Property name="NumberOfThreads"/>
      </PropertyGroup>
