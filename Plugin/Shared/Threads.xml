      <IntVectorProperty name="NumberOfThreads" label="Number Of Threads" command="SetNumberOfThreads"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The most threads to use; 0 is all. The output is the same on any number.
        </Documentation>
      </IntVectorProperty>
