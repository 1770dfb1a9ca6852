      <StringVectorProperty name="FileNames" command="AddFileName"
                            clean_command="RemoveAllFileNames" repeat_command="1"
                            number_of_elements="1" information_property="FileNameInfo"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          Meshes, or solutions beside their mesh. Several files are the steps of a time series.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="FileNameInfo" command="GetCurrentFileName" information_only="1">
        <SimpleStringInformationHelper/>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" repeatable="1" information_only="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>
